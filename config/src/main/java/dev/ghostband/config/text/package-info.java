/** Text as people and their programs save it: any common encoding, line ending and number spelling. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.config.text;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
