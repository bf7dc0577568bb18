package org.laneshare.bridge;

import org.laneshare.support.Internal;

/** What the reader of a file passes on to the warnings. These have no key of their own. */
@Internal
public final class Doubts {
    /** A line for each list whose last value alone names a unit. */
    public static final Field LAST_UNIT = Field.text("type", "Unit of a list", 10_000);

    private Doubts() {}
}
