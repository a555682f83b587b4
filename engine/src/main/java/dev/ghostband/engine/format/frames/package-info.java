/** What a format of frames must do, and the seeking that the text formats share. */
@NullMarked
@API(status = API.Status.INTERNAL)
package dev.ghostband.engine.format.frames;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
