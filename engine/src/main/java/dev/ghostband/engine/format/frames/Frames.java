package dev.ghostband.engine.format.frames;

import dev.ghostband.engine.picture.Picture;
import java.util.Optional;

/** The frames in one format. Nothing is remembered, as a resumed run cuts them back; one that is half written does not count. */
public interface Frames {
    /** The step of the last frame at or before this one. */
    Optional<Long> floor(long step);

    /** The step of the first frame at or after this one. */
    Optional<Long> ceiling(long step);

    Picture read(long step);
}
