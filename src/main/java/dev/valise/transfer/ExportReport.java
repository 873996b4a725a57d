package dev.valise.transfer;

import dev.valise.report.Finding;
import java.util.List;

/** What an export in this format loses, changes or repairs. */
public record ExportReport(String format, List<Finding> findings) {}
