package dev.routebook.cli.folder;

import java.util.regex.Pattern;

/** What a name tells of a file's form. */
public final class FileNames {
    private static final Pattern CLUTTER = Pattern.compile(
            "(?is)\\..*|~\\$.*|__MACOSX|Thumbs\\.db|desktop\\.ini|Icon\r|\\$RECYCLE\\.BIN|System Volume Information");
    private static final Pattern OF_A_PLAN = Pattern.compile("(?i)\\.(json|txtpb|textproto|pbtxt|gz|zip)$");

    /** A date or a number after a dot is no extension. */
    private static final Pattern EXTENSION = Pattern.compile("(?i)\\.([a-z][a-z0-9]*|7z)$|~$");

    private static final Pattern SAYS_LITTLE = Pattern.compile("(?i)\\.(txt|in|out|request|response)$");

    /** A browser numbers a second download of a.json.gz as "a.json (1).gz". */
    private static final Pattern FORM =
            Pattern.compile("(?i)\\.(json|txtpb|textproto|pbtxt|txt)(?=(( ?\\(\\d+\\))?\\.gz)?$)|\\.gz$");

    private FileNames() {}

    /** Hidden, or left by Windows or macOS. */
    static boolean isClutter(String name) {
        return CLUTTER.matcher(name).matches();
    }

    /** Such a file is missed if it can't be read. Any other may be somebody's notes. */
    public static boolean promisesPlan(String name) {
        return OF_A_PLAN.matcher(name).find();
    }

    static boolean mayBePlan(String name) {
        return promisesPlan(name)
                || SAYS_LITTLE.matcher(name).find()
                || !EXTENSION.matcher(name).find();
    }

    /** Without the extensions, so that a request in one form meets its response in another. */
    static String withoutForm(String name) {
        return FORM.matcher(name).replaceAll("");
    }
}
