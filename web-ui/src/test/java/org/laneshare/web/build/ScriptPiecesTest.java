package org.laneshare.web.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScriptPiecesTest {
    private static final String LONG = "x".repeat(400_000);

    @Test
    void aCutFallsOnlyBetweenStatementsOfTheProgramItself() {
        String first = "let a=function(){let " + LONG + ";\nreturn \"}\\\";\"+'(';\n};";
        String second = "\nlet b=1;\nlet c=[" + LONG + "];";
        assertEquals(List.of(first, second, "\nc=2"), ScriptPieces.of(first + second + "\nc=2"));
    }

    @Test
    void bracketsThatCannotBePairedFailTheBuild() {
        assertThrows(IllegalStateException.class, () -> ScriptPieces.of("let a=/\\(/;\n"));
    }
}
