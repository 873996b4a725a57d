package dev.valise.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;

class FindingsTest {

    private final Findings findings = new Findings();

    @Test
    void pastAThousandOnePerCodeCountsTheRestAndWarningsAreNotCrowdedOut() {
        for (int i = 0; i < 1_500; i++) {
            findings.info(FindingCode.NAME_CHANGED, "note " + i, "Renamed.");
        }
        findings.warning(FindingCode.MISSING_FILE, "cover", "Absent.");

        assertThat(findings.list()).hasSize(1_001);
        assertThat(findings.list().get(0).code()).isEqualTo(FindingCode.MISSING_FILE);
        assertThat(findings.list().get(1_000).message()).startsWith("501 more");
    }

    @Test
    void equalFindingsCountOnce() {
        findings.info(FindingCode.NAME_CHANGED, "note", "Renamed.");
        findings.at("note").info(FindingCode.NAME_CHANGED, "Renamed.");

        assertThat(findings.list()).hasSize(1);
    }

    @Test
    void allFaultsAreThrownTogetherAndAnUnreadableEntryMakesItCorruption() {
        findings.fault(FindingCode.WRONG_TYPE, "a.json: x", "Not a string.");
        findings.fault(FindingCode.UNREADABLE_ENTRY, "b.json", "Cut short.");

        assertThatExceptionOfType(ValiseException.class)
                .isThrownBy(findings::failOnFaults)
                .withMessageStartingWith("b.json: Cut short.")
                .satisfies(failure -> assertThat(failure.code().id()).isEqualTo("CorruptedArchive"))
                .satisfies(failure -> assertThat(failure.findings()).hasSize(2));
    }
}
