package dev.routebook.formats.textformat;

import dev.routebook.formats.input.BatchedMemory;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.input.TooLarge;
import dev.routebook.formats.input.Unreadable;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The grammar of the text format. It knows no field, and leaves scalars unread. */
final class Parser {
    /** What protobuf's debug printers put first, to keep programs from relying on them. */
    private static final String DEBUG_MARKER = "goo.gle/";

    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*|\\d+");
    private static final int BYTES_PER_NAME = 250;

    private final Scanner in;
    private final Limits limits;
    private final Memory memory;
    private final Map<String, String> names = new HashMap<>();
    private int routes;

    private Parser(Scanner in, Limits limits, Memory memory) {
        this.in = in;
        this.limits = limits;
        this.memory = new BatchedMemory(memory);
    }

    static boolean beginsLikeAMessage(Bytes text) {
        Scanner in = afterMarker(text);
        if (in.take('[')) {
            return in.peek() != '/' && in.word().contains("/");
        }
        return in.peek() == Scanner.END || (NAME.matcher(in.word()).matches() && ":{<[".indexOf(in.peek()) >= 0);
    }

    static Node parse(Bytes text, Limits limits, Memory memory) {
        Scanner in = afterMarker(text);
        if (in.peek() == Scanner.END) {
            throw new Unreadable(
                    "The file holds nothing but a comment. If curl -d removed its line ends, use --data-binary.");
        }
        Node root = new Node("", in.position(), Node.MESSAGE);
        new Parser(in, limits, memory).fields(root, Scanner.END, 1);
        return root;
    }

    private static Scanner afterMarker(Bytes text) {
        Scanner in = new Scanner(text, text.start());
        return in.word().startsWith(DEBUG_MARKER) ? in : new Scanner(text, text.start());
    }

    private void fields(Node message, int closing, int depth) {
        if (depth > limits.nesting()) {
            throw in.refuse(message.nameAt, "The document is nested more than " + limits.nesting() + " levels deep.");
        }
        Node last = null;
        while (in.peek() != closing) {
            int nameAt = in.position();
            String name = name();
            boolean hasColon = in.take(':');
            if (in.take('[')) {
                last = list(message, last, name, depth);
            } else if (hasColon || atMessage()) {
                last = append(message, last, value(name, nameAt, depth));
            } else {
                throw in.expected("a colon or a brace after " + Unreadable.quote(name));
            }
            if (!in.take(';')) {
                in.take(',');
            }
        }
    }

    /** Returns the last node that it appended. */
    private Node list(Node message, @Nullable Node before, String name, int depth) {
        if (in.take(']')) {
            return append(message, before, new Node(name, in.position() - 1, Node.EMPTY_LIST));
        }
        Node last = before;
        do {
            last = append(message, last, value(name, in.tokenStart(), depth));
            last.isListed = true;
        } while (in.take(','));
        if (!in.take(']')) {
            throw in.expected("a comma or ]");
        }
        return last;
    }

    private Node value(String name, int nameAt, int depth) {
        if (atMessage()) {
            // The reader counts the rest; routes alone are so short that millions fit in a body.
            if (name.equals("routes") && depth == 1 && ++routes > limits.routes()) {
                throw new TooLarge("The document has more than " + limits.routes() + " routes. Split the plan.");
            }
            Node message = new Node(name, nameAt, Node.MESSAGE);
            fields(message, in.next() == '{' ? '}' : '>', depth + 1);
            in.next();
            return message;
        }
        Node scalar = new Node(name, nameAt, in.tokenStart());
        if (in.atString()) {
            in.skipStrings();
        } else {
            in.take('-');
            if (in.word().isEmpty()) {
                throw in.expected("a value for " + Unreadable.quote(name));
            }
        }
        return scalar;
    }

    /** An extension's name or an {@code Any}'s type keeps its brackets. */
    private String name() {
        int at = in.position();
        boolean isBracketed = in.take('[');
        String word = in.word();
        if (word.isEmpty() || (isBracketed && !in.take(']'))) {
            throw in.expected("a field's name");
        }
        return names.computeIfAbsent(isBracketed ? "[" + word + "]" : word, name -> {
            if (!isBracketed && !NAME.matcher(name).matches()) {
                throw in.refuse(at, Unreadable.quote(name) + " isn't a field's name.");
            }
            memory.reserve((long) BYTES_PER_NAME + name.length());
            return name;
        });
    }

    private boolean atMessage() {
        return in.peek() == '{' || in.peek() == '<';
    }

    private Node append(Node message, @Nullable Node last, Node child) {
        memory.reserve(Node.BYTES);
        if (last == null) {
            message.firstChild = child;
        } else {
            last.nextSibling = child;
        }
        return child;
    }
}
