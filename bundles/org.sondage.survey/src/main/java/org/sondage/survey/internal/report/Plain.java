package org.sondage.survey.internal.report;

import java.util.regex.Pattern;

/** Small turns of plain text. */
final class Plain {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]+");

    private Plain() {}

    /** Returns a user's text on one line, with no control characters. */
    static String line(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** Returns a message with a full stop, and with a capital if it begins with an ordinary word. */
    static String sentence(String message) {
        String text = message.matches("(?s)[a-z]+ .*")
                ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
                : message;
        return text.endsWith(".") ? text : text + ".";
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
