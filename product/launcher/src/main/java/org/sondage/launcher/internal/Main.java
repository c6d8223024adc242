package org.sondage.launcher.internal;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** The program: runs one command in the installation that this jar lies in. */
public final class Main {
    private Main() {}

    /** Ends the process after the command, whatever threads a bundle has left running. */
    public static void main(String[] arguments) throws URISyntaxException {
        // Spares Declarative Services a search for the JDK's own parser at every component.
        System.getProperties()
                .putIfAbsent(
                        "javax.xml.parsers.SAXParserFactory",
                        "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl");
        Path jar = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        System.exit(CommandLine.run(arguments, () -> Home.at(jar.resolve("../..")), host -> {}));
    }
}
