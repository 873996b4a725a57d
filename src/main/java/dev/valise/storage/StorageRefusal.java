package dev.valise.storage;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** A reason not to start that whoever runs the service can put right. It is printed without a stack trace. */
final class StorageRefusal extends RuntimeException {

    private final String action;

    StorageRefusal(String problem, String action) {
        this(problem, action, null);
    }

    StorageRefusal(String problem, String action, @Nullable Throwable cause) {
        super(problem, cause);
        this.action = action;
    }

    static final class Analyzer extends AbstractFailureAnalyzer<StorageRefusal> {

        @Override
        protected FailureAnalysis analyze(Throwable rootFailure, StorageRefusal refusal) {
            return new FailureAnalysis(refusal.getMessage(), refusal.action, refusal);
        }
    }
}
