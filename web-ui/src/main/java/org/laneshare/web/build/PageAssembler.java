package org.laneshare.web.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import org.laneshare.file.Json;
import org.laneshare.file.Schema;
import org.laneshare.support.Resources;
import org.laneshare.web.embed.Embedding;

/**
 * Wraps the compiled program three ways: the one HTML file, the site that installs, and the script for embedding. A
 * page's content security policy allows its own scripts by hash, workers made from them, and no request.
 */
public final class PageAssembler {
    private static final int LARGEST = 3_000_000;
    private static final String SITE_HEAD =
            "<link rel=\"manifest\" href=\"manifest.webmanifest\">\n<link rel=\"apple-touch-icon\" href=\"icon-192.png\">\n";

    private final Path statics;
    private final Path target;
    private final String style;

    private PageAssembler(Path statics, Path target) throws IOException {
        this.statics = statics;
        this.target = target;
        this.style = Resources.text("report/sheet.css") + read("app.css");
    }

    /** Takes the folder of static files and the build's target folder. */
    public static void main(String[] args) throws IOException {
        PageAssembler assembler = new PageAssembler(Path.of(args[0]), Path.of(args[1]));
        for (String name : List.of("javascript/laneshare.js", "package/engine/laneshare.js")) {
            if (Files.exists(assembler.target.resolve(name))) {
                ScriptTuner.tune(assembler.target.resolve(name));
            }
        }
        String page = assembler.page(false);
        assembler.write("laneshare.html", page);
        assembler.writeEmbedScript();
        assembler.write("bridge.schema.json", Schema.json());
        assembler.writeSite();
        int size = page.getBytes(StandardCharsets.UTF_8).length;
        if (size > LARGEST) {
            throw new IllegalStateException("The page has " + size + " bytes; the limit is " + LARGEST);
        }
    }

    /** Its byte-order mark lets it be read rightly from a page in any encoding. */
    private void writeEmbedScript() throws IOException {
        String script =
                read("embed.js").replace("/*STYLE*/", Json.compact(style)).replace("/*PROGRAM*/", program());
        write(Embedding.SCRIPT, (char) 0xFEFF + script);
    }

    private void writeSite() throws IOException {
        String index = page(true);
        write("site/index.html", index);
        write("site/service-worker.js", read("site/service-worker.js").replace("@VERSION@", hash(index)));
        for (Path file : List.of(
                statics.resolve("icon.svg"),
                statics.resolve("site/icon-192.png"),
                statics.resolve("site/icon-512.png"),
                statics.resolve("site/manifest.webmanifest"),
                target.resolve("laneshare.html"),
                target.resolve(Embedding.SCRIPT),
                target.resolve("bridge.schema.json"))) {
            Files.copy(file, target.resolve("site").resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** Styles may be inline, since a report that opens in a new tab inherits the policy and brings its own. */
    private String page(boolean hosted) throws IOException {
        List<String> pieces = new ArrayList<>(List.of("var exports = {};"));
        ScriptPieces.of(program()).forEach(piece -> pieces.add(inline("\"use strict\";" + piece)));
        String start = inline(read("page.js") + (hosted ? read("site/install.js") : ""));
        String self = hosted ? " 'self'" : "";
        String policy = "default-src 'none'; script-src" + each(pieces, PageAssembler::allowed) + allowed(start)
                + "; style-src 'unsafe-inline'; img-src data:" + self + "; worker-src blob:" + self
                + (hosted ? "; manifest-src 'self'" : "") + "; base-uri 'none'; form-action 'none'";
        return read("index.html")
                .replace("@POLICY@", policy)
                .replace(
                        "@ICON@",
                        "data:image/svg+xml;base64,"
                                + Base64.getEncoder().encodeToString(Files.readAllBytes(statics.resolve("icon.svg"))))
                .replace("</head>", (hosted ? SITE_HEAD : "") + "</head>")
                .replace("/*STYLE*/", style)
                .replace(
                        "<!--SCRIPTS-->",
                        each(pieces, piece -> "<script data-program>" + piece + "</script>") + "<script>" + start
                                + "</script>");
    }

    private static String each(List<String> scripts, UnaryOperator<String> written) {
        return String.join("", scripts.stream().map(written).toList());
    }

    private static String allowed(String script) {
        return " 'sha256-" + hash(script) + "'";
    }

    /** In ASCII, since with one other letter in it the browser holds the whole script in two bytes a letter. */
    private static String inline(String script) {
        StringBuilder plain = new StringBuilder();
        script.chars()
                .forEach(c -> plain.append(
                        c < 128 ? Character.toString(c) : "\\u" + HexFormat.of().toHexDigits((char) c)));
        return plain.toString().replace("</script", "<\\/script").replace("<!--", "<\\!--");
    }

    private String program() throws IOException {
        return Files.readString(target.resolve("javascript/laneshare.js"));
    }

    private String read(String name) throws IOException {
        return Files.readString(statics.resolve(name));
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(target.resolve(name).getParent());
        Files.writeString(target.resolve(name), text);
    }

    /** A browser hashes the text after it has switched every line end into a line feed. */
    private static String hash(String text) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256")
                            .digest(text.replace("\r\n", "\n").getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
