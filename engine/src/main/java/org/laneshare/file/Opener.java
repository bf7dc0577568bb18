package org.laneshare.file;

import java.util.Arrays;
import org.laneshare.bridge.RefusedException;
import org.laneshare.support.Internal;
import org.laneshare.support.Texts;

/** Finds the bridge in what a user opens: a bridge file, a report that embeds one, or a text with a link. */
public final class Opener {
    /** The name of the meta element, near the top of a report, whose content is the bridge as a link. */
    public static final String EMBEDDED = "laneshare-bridge";

    /** No more of a file than this many bytes is ever needed. */
    public static final int ENOUGH = 3 * BridgeFile.LARGEST;

    private static final String LEAD = "name=\"" + EMBEDDED + "\" content=\"";

    private Opener() {}

    public static boolean isPage(byte[] head) {
        return Texts.trim(TextDecoder.decode(Arrays.copyOf(head, Math.min(head.length, 256))))
                .startsWith("<");
    }

    /** Whether these first bytes are those of one of our reports. */
    @Internal
    public static boolean isReport(byte[] head) {
        return isPage(head) && TextDecoder.decode(head).contains(LEAD);
    }

    public static BridgeFile open(byte[] bytes) throws RefusedException {
        String text = TextDecoder.decode(bytes);
        if (!isPage(bytes)) {
            boolean json = Texts.trim(text).startsWith("{") || bytes.length > ENOUGH;
            return !json && ShareLink.isIn(text) ? ShareLink.read(text) : BridgeFile.parse(bytes);
        }
        int start = text.indexOf(LEAD);
        int end = start < 0 ? -1 : text.indexOf('"', start + LEAD.length());
        if (end >= 0) {
            return ShareLink.read(
                    text.substring(start + LEAD.length(), end),
                    "The bridge in this report",
                    "the report as it was saved");
        }
        if (MailedText.unwrapped(text).contains(ShareLink.KEY + "1.e")) {
            return ShareLink.read(text);
        }
        throw new RefusedException(null, "This is a web page, but not a LaneShare report: it holds no bridge.");
    }
}
