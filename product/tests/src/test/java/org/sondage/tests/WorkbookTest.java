package org.sondage.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The wrapped spreadsheet libraries work, and stay silent, inside the framework. */
class WorkbookTest {
    @Test
    void aPastedSheetSurvivesAWorkbook(@TempDir Path folder) throws IOException {
        Product.in(folder)
                .input("Sondeo;AB/2;MN/2;Resistividad\n=1+1;1,5;0,5;120,5\n;3;0,5;96\n")
                .run("read", "-", "--to", "xlsx", "--out", "clean")
                .succeeded();
        try (Stream<Path> written = Files.list(folder.resolve("clean"))) {
            Run back = Product.in(folder)
                    .run(
                            "read",
                            written.filter(file -> file.toString().endsWith(".xlsx"))
                                    .findFirst()
                                    .orElseThrow(),
                            "--to",
                            "csv")
                    .succeeded();
            assertThat(back.out()).isEqualTo("sounding,ab2,mn2,rhoa\n'=1+1,1.5,0.5,120.5\n'=1+1,3,0.5,96\n");
            assertThat(back.err()).isEmpty();
        }
    }

    @Test
    void aDamagedOldWorkbookGivesOneLine(@TempDir Path folder) throws IOException {
        Path file =
                Files.write(folder.resolve("old.xls"), new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0, 0});
        assertThat(Product.in(folder)
                        .run("read", file)
                        .refused("old.xls is damaged")
                        .err())
                .hasLineCount(1);
    }
}
