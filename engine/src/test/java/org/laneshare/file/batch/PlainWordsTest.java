package org.laneshare.file.batch;

import static org.laneshare.file.batch.Sheets.assertSays;
import static org.laneshare.file.batch.Sheets.row;

import org.junit.jupiter.api.Test;

/** Warnings ask for the plain thing, in an engineer's words. */
class PlainWordsTest {
    private static final String TIMBER = "type,deck.material,L,Nb,S,ts,de,girders.width,girders.depth,dc1,Mn\n";

    @Test
    void deflectionsAskOnlyForWhatIsMissing() {
        assertSays(
                "Deflections are not computed. For them, give the timber's modulus of elasticity.",
                row(TIMBER + "l,plank,20,12,2,4,0,8,18,0.1,90").get("warnings"));
        assertSays(
                "and the stiffness is taken as uniform",
                row(TIMBER + "l,plank,20; 20,12,2,4,0,8,18,0.1,90").get("warnings"));
    }

    @Test
    void unevenGirdersAreToldInPercent() {
        assertSays(
                "The most flexible girder is only 50% as stiff as the stiffest.",
                row("""
                        type,L,Nb,S,ts,de,Kg,girders.each
                        k,100,5,10,8,2,600000,"[{""girder"": 1, ""kg"": 300000}]"
                        """).get("warnings"));
    }
}
