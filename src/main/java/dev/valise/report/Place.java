package dev.valise.report;

/** Findings bound to one place, for code that knows what happened but not where. */
public record Place(Findings findings, String where) {

    public void info(FindingCode code, String message) {
        findings.info(code, where, message);
    }

    public void warning(FindingCode code, String message) {
        findings.warning(code, where, message);
    }

    public void fault(FindingCode code, String message) {
        findings.fault(code, where, message);
    }
}
