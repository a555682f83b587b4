/** Text as people and their programs save it: any common encoding, line ending and number spelling. */
@NullMarked
package dev.ghostband.config.text;

import org.jspecify.annotations.NullMarked;
