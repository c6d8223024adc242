package org.sondage.tests.workbench;

import java.nio.file.Path;

/** A process that opens a file, changes its model, and then waits to be killed. */
final class UnsavedWindow {
    static final double RESISTIVITY = 123.5;

    private UnsavedWindow() {}

    /** Takes the folder that stands in for the user's home, and the file. */
    public static void main(String[] arguments) {
        WindowFixture.platform = Desk.install(Path.of(arguments[0]));
        Desk desk = WindowFixture.fitted(Path.of(arguments[1]));
        desk.type("Layers", 0, 1, Double.toString(RESISTIVITY));
        desk.awaitExit();
    }
}
