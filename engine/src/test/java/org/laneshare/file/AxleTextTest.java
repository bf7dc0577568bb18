package org.laneshare.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laneshare.bridge.Field;
import org.laneshare.bridge.PermitFields;
import org.laneshare.units.Unit;
import org.laneshare.units.UnitSystem;
import org.laneshare.units.UnreadableException;

class AxleTextTest {
    private static double[] sizes(Field field, String text, Unit unit) throws UnreadableException {
        return ValueReader.quantities(field, text, UnitSystem.US).stream()
                .mapToDouble(one -> one.unit().to(unit, one.amount()))
                .toArray();
    }

    /** Each is 12.5, 20 and 21 kip, at 15 and 4.5 ft. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "12.5 20 21\n15 4.5",
                "12.5, 20, 21\r\n15, 4.5\r\n",
                "Spacings: 15'-0\" 4'-6\"\nWeights (lb): 12,500 20,000 21,000",
                "Permit 2026-17\nGross weight 53,500\nAxle weights 12500 20000 21000\nAxle spacings 15 ft 4 ft 6 in",
                "Weights in tons\t6.25\t10\t10.5\nSpacings in inches\t0\t180\t54",
                "All lengths in metres\n12.5 20 21\n4.572 1.3716",
                "6.25 10 10.5 tons\n180 54 in",
                "12500 20000 21000 lb\n180 54\"",
                "12.5 20 21\n15 4'-6\"",
                "12.5 15\n20 4.5\n21",
                "Axle 1: 12.5 kip, 15 ft\nAxle 2: 20 kip, 4.5 ft\nAxle 3: 21 kip",
                "Spacing Weight\n0 12.5\n15 20\n4.5 21",
                "Weight in kips  Spacing\n12.5 15\n20 4.5\n21 0",
                "Overweight load\nIssued 2026-03-01\n\nAxle,Weight (lb),Spacing (in)\n1,12500,180\n2,20000,54\n3,21000,\nTotal,53500,234",
                "Axle;Spacing;Tires;Weight\n;m;;kip\n1;4,5720E+00;2;12,5\n2;1,3716;4;20\n3;-;4;21",
                "\"Axle\",\"Weight\",\"Spacing\"\n\"1\",\"12,500\",\"15'-0\"\"\"\n\"2\",\"20,000\",\"4'-6\"\"\"\n\"3\",\"21,000\",\"\"",
                "\"Weights\"\t\"12.5\"\t\"20\"\t\"21\"\n\"Spacings\"\t\"15\"\t\"4.5\""
            })
    void oneTruckInManyForms(String text) throws UnreadableException {
        AxleText truck = AxleText.read(text, UnitSystem.US);
        assertArrayEquals(new double[] {12.5, 20, 21}, sizes(PermitFields.AXLES, truck.weights(), Unit.KIP), 1e-9);
        assertArrayEquals(new double[] {15, 4.5}, sizes(PermitFields.SPACINGS, truck.spacings(), Unit.FOOT), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Weights | There is no number here
        12 20 20 | There are no spacings yet
        12 20/15 | can be read across or down
        12 20 20/15 4 4 | There are 3 weights and 3 spacings
        12 20 20/180 54 | No two axles are near
        12 20 20/0 15 19.5 | distances from the front axle
        Weights 12 20 20/Distance from front 15 19.5 | distances from the front axle
        Weights (lb) 12.500 20.000/Spacings 15 | Axle 1 is too light
        Weights (kg) 5000 9000/Spacings 15 | not in kg
        Weights (kip or kN) 12 20/Spacings 15 | The titles name kip and kN
        Weights 12 20/Weights 12 20/Spacings 15 | one line of weights
        Weight;Group weight;Spacing/12;12;15/20;40;4/20;; | could each be the weights
        Weight;Spacing/12;15/20;/20;4/20; | Axle 2 has no spacing
        Weight,Spacing/12,500,15/20,000, | Axle 1 has more cells
        Weights 12 20 NaN/Spacings 15 4 | A weight
        """)
    void whatCouldBeMisreadIsRefusedWithItsCause(String lines, String cause) {
        String message = assertThrows(
                        UnreadableException.class, () -> AxleText.read(lines.replace('/', '\n'), UnitSystem.US))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
