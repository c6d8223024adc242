package org.sondage.launcher.internal;

import java.io.File;
import java.nio.file.Path;

/** The program: runs one command in the installation that this jar lies in. */
public final class Main {
    private Main() {}

    /** Ends the process after the command, whatever threads a bundle has left running. */
    public static void main(String[] arguments) {
        // Spares Declarative Services a search for the JDK's own parser at every component.
        System.getProperties()
                .putIfAbsent(
                        "javax.xml.parsers.SAXParserFactory",
                        "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl");
        // A class that comes from a class-data archive may not know its jar, but the class path begins with one of lib.
        Path jar = Path.of(System.getProperty("java.class.path").split(File.pathSeparator, 2)[0])
                .toAbsolutePath();
        System.exit(CommandLine.run(arguments, () -> Home.at(jar.resolve("../..")), host -> {}));
    }
}
