package org.laneshare.web.worker;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.laneshare.bridge.Fault;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.Fields;
import org.laneshare.report.Sheet;
import org.laneshare.report.markup.Node;
import org.laneshare.units.UnitSystem;
import org.laneshare.web.worker.WorkerMessage.OpenBridge;
import org.laneshare.web.worker.WorkerMessage.Progress;
import org.laneshare.web.worker.WorkerMessage.Request;
import org.laneshare.web.worker.WorkerMessage.Response;
import org.laneshare.web.worker.WorkerMessage.RevealField;
import org.laneshare.web.worker.WorkerMessage.SaveFile;
import org.laneshare.web.worker.WorkerMessage.SetFields;
import org.laneshare.web.worker.WorkerMessage.ShowPage;
import org.laneshare.web.worker.WorkerMessage.Upload;
import org.laneshare.web.worker.WorkerMessage.UploadRefused;
import org.laneshare.web.worker.WorkerMessage.UserEvent;
import org.laneshare.web.worker.WorkerMessage.Warn;

/** A message as one string: its kind, then its components in order. That crosses far faster than a graph of objects. */
final class MessageCodec {
    private MessageCodec() {}

    /** Handlers cannot cross, so those of a tree are added to the list, in reading order. */
    static String encode(WorkerMessage message, List<Node.Handler> handlers) {
        Writer out = new Writer(new StringBuilder(), handlers);
        if (message instanceof Request request) {
            writeRequest(request, out.text("request"));
        } else if (message instanceof Response response) {
            out.text("response").optional(response.tree(), out::node);
            out.list(
                    response.faults(),
                    fault -> out.optional(fault.field(), out::text).text(fault.message()));
        } else if (message instanceof Progress progress) {
            out.text("progress").number(progress.percent());
        } else if (message instanceof SaveFile file) {
            out.text("save").text(file.name()).text(file.type()).text(file.text());
        } else if (message instanceof WorkerMessage.SaveBytes file) {
            out.text("bytes").text(file.name()).text(file.type()).text(file.bytes());
        } else if (message instanceof WorkerMessage.SheetColumns columns) {
            out.text("columns").text(columns.json());
        } else if (message instanceof ShowPage page) {
            out.text("show").text(page.name()).text(page.html());
        } else if (message instanceof SetFields set) {
            out.text("set").text(set.control()).number(set.texts().size());
            set.texts().forEach((field, text) -> out.text(field.key()).text(text));
        } else if (message instanceof WorkerMessage.ShowRefined) {
            out.text("refined");
        } else if (message instanceof WorkerMessage.Focus focus) {
            out.text("focus").text(focus.id());
        } else if (message instanceof RevealField reveal) {
            out.text("reveal").text(reveal.field().key());
        } else if (message instanceof OpenBridge open) {
            out.text("open").text(open.json()).flag(open.onRating());
        } else if (message instanceof Warn warn) {
            out.text("warn").text(warn.text());
        } else {
            out.text("refused").text(((UploadRefused) message).reason());
        }
        return out.encoded.toString();
    }

    /** {@code handlers} makes each handler of a tree, from its event and its place in reading order. */
    static WorkerMessage decode(String encoded, BiFunction<String, Integer, Node.Handler> handlers) {
        Reader in = new Reader(encoded, handlers);
        String kind = in.text();
        return switch (kind) {
            case "request" -> readRequest(in);
            case "response" -> new Response(in.optional(in::node), in.list(in::fault));
            case "progress" -> new Progress(in.number());
            case "save" -> new SaveFile(in.text(), in.text(), in.text());
            case "bytes" -> new WorkerMessage.SaveBytes(in.text(), in.text(), in.text());
            case "columns" -> new WorkerMessage.SheetColumns(in.text());
            case "show" -> new ShowPage(in.text(), in.text());
            case "set" -> new SetFields(in.text(), in.fieldTexts());
            case "refined" -> new WorkerMessage.ShowRefined();
            case "focus" -> new WorkerMessage.Focus(in.text());
            case "reveal" -> new RevealField(in.field());
            case "open" -> new OpenBridge(in.text(), in.flag());
            case "warn" -> new Warn(in.text());
            case "refused" -> new UploadRefused(in.text());
            default -> throw new IllegalArgumentException("There is no message " + kind);
        };
    }

    private static void writeRequest(Request request, Writer out) {
        Sheet sheet = request.sheet();
        out.text(request.kind().name()).flag(request.restart());
        out.number(request.serial()).number(request.showing()).text(request.bridgeJson());
        out.text(sheet.units().name()).flag(sheet.wheelLines());
        out.decimal(sheet.width()).text(sheet.lit());
        out.optional(request.upload(), upload -> out.text(upload.name()).text(upload.bytes()));
        out.list(request.events(), event -> {
            Node.Gesture gesture = event.gesture();
            out.number(event.serial()).number(event.handler()).text(event.type());
            out.text(gesture.value()).decimal(gesture.x()).decimal(gesture.y());
        });
    }

    private static Request readRequest(Reader in) {
        return new Request(
                ViewKind.valueOf(in.text()),
                in.flag(),
                in.number(),
                in.number(),
                in.text(),
                new Sheet(UnitSystem.valueOf(in.text()), in.flag(), in.decimal(), in.text()),
                in.optional(() -> new Upload(in.text(), in.text())),
                in.list(() -> new UserEvent(in.number(), in.number(), in.text(), in.gesture())));
    }

    /** A number, which is never negative, ends with a colon. A text or a list follows its length. */
    private record Writer(StringBuilder encoded, List<Node.Handler> handlers) {
        Writer number(int number) {
            encoded.append(number).append(':');
            return this;
        }

        Writer text(String text) {
            number(text.length()).encoded.append(text);
            return this;
        }

        Writer flag(boolean flag) {
            return number(flag ? 1 : 0);
        }

        Writer decimal(double value) {
            return text(Double.toString(value));
        }

        <T> Writer optional(@Nullable T value, Consumer<T> write) {
            return list(value == null ? List.of() : List.of(value), write);
        }

        <T> Writer list(List<T> items, Consumer<T> write) {
            number(items.size());
            items.forEach(write);
            return this;
        }

        void node(Node node) {
            if (node instanceof Node.Element element) {
                text(element.tag());
                list(element.attributes(), attribute -> text(attribute.name()).text(attribute.value()));
                list(
                        element.handlers(),
                        handler -> text(handler.event()).handlers.add(handler));
                list(element.children(), this::node);
            } else {
                text("").text(node.text());
            }
        }
    }

    private static final class Reader {
        private final String encoded;
        private final BiFunction<String, Integer, Node.Handler> handlers;
        private int at;
        private int handlersRead;

        Reader(String encoded, BiFunction<String, Integer, Node.Handler> handlers) {
            this.encoded = encoded;
            this.handlers = handlers;
        }

        int number() {
            int number = 0;
            for (char digit = encoded.charAt(at++); digit != ':'; digit = encoded.charAt(at++)) {
                number = 10 * number + digit - '0';
            }
            return number;
        }

        String text() {
            int length = number();
            at += length;
            return encoded.substring(at - length, at);
        }

        boolean flag() {
            return number() == 1;
        }

        double decimal() {
            return Double.parseDouble(text());
        }

        <T> @Nullable T optional(Supplier<T> read) {
            return flag() ? read.get() : null;
        }

        <T> List<T> list(Supplier<T> read) {
            int count = number();
            List<T> items = count == 0 ? List.of() : new ArrayList<>(count);
            while (items.size() < count) {
                items.add(read.get());
            }
            return items;
        }

        Fault fault() {
            return new Fault(optional(this::text), text());
        }

        Node.Gesture gesture() {
            return new Node.Gesture(text(), decimal(), decimal());
        }

        Field field() {
            return Objects.requireNonNull(Fields.withKey(text()));
        }

        Map<Field, String> fieldTexts() {
            Map<Field, String> texts = new LinkedHashMap<>();
            for (int left = number(); left > 0; left--) {
                texts.put(field(), text());
            }
            return texts;
        }

        Node node() {
            String tag = text();
            if (tag.isEmpty()) {
                return new Node.Text(text());
            }
            return new Node.Element(
                    tag,
                    list(() -> new Node.Attribute(text(), text())),
                    list(() -> handlers.apply(text(), handlersRead++)),
                    list(this::node));
        }
    }
}
