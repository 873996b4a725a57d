package dev.valise.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The seconds that each kind of step took, round after round. */
final class Timings {

    private final Map<String, List<Double>> seconds = new HashMap<>();

    void add(String step, double taken) {
        seconds.computeIfAbsent(step, first -> new ArrayList<>()).add(taken);
    }

    double median(String step) {
        List<Double> sorted = seconds.get(step).stream().sorted().toList();
        return sorted.get(sorted.size() / 2);
    }

    /** A table cell: the step's median, and how many times the baseline that is. */
    String against(String step, double baseline) {
        return "%.2f s (%.2f×)".formatted(median(step), median(step) / baseline);
    }
}
