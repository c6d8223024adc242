package org.sondage.tests.workbench;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sondage.tests.Product;

class NoDisplayTest {
    @TempDir
    Path folder;

    @Test
    @EnabledOnOs(OS.LINUX)
    void theCommandPointsToInvert() {
        Product.in(folder)
                .environment("DISPLAY", "")
                .run("workbench", Product.example("marajo.csv"))
                .refused("needs a display", "sondage invert");
    }
}
