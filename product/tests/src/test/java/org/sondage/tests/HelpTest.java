package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HelpTest {
    @TempDir
    Path folder;

    @Test
    void helpShowsCommandsExamplesAndEachMethodsSettings() {
        Product product = Product.in(folder);
        assertThat(product.run("--help").succeeded().out())
                .contains("invert", "report", "workbench", "kunetz-rocroi", "sondage invert examples/marajo.csv");
        assertThat(product.run("invert", "--help").succeeded().out()).contains("--layers N", "--columns", "blocky=");
        assertThat(product.run("--version").succeeded().out()).matches("sondage \\d+\\.\\d+\\.\\d+\\s*");
    }

    @Test
    void misuseNamesWhatIsKnown() {
        Product product = Product.in(folder);
        product.run("inverse").refused("unknown command 'inverse'", "invert", "section");
        product.run("invert", "a.csv", "--layer", 3).refused("unknown option '--layer'", "--layers");
    }
}
