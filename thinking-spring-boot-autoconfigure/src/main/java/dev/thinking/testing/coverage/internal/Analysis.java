package dev.thinking.testing.coverage.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jacoco.cli.internal.core.analysis.Analyzer;
import org.jacoco.cli.internal.core.analysis.CoverageBuilder;
import org.jacoco.cli.internal.core.analysis.IBundleCoverage;
import org.jacoco.cli.internal.core.data.ExecutionData;
import org.jacoco.cli.internal.core.data.ExecutionDataStore;
import org.jacoco.cli.internal.core.data.SessionInfo;
import org.jacoco.cli.internal.core.tools.ExecFileLoader;
import org.springframework.core.NestedExceptionUtils;

/** The merged execution data of a build, laid over the project's class files. */
record Analysis(IBundleCoverage bundle, List<SessionInfo> sessions, List<ExecutionData> data, List<String> warnings) {

    static Analysis of(CoverageSettings settings, List<Path> execFiles, List<Path> locations, String name)
            throws IOException {
        List<String> warnings = new ArrayList<>();
        ExecFileLoader merged = merge(execFiles, warnings);
        List<SessionInfo> sessions = merged.getSessionInfoStore().getInfos();
        if (sessions.isEmpty()) {
            throw new IOException("No execution data could be read. " + String.join(" ", warnings));
        }
        ExecutionDataStore store = merged.getExecutionDataStore();
        boolean attached = sessions.stream().anyMatch(info -> info.getId().startsWith(AttachedAgent.SESSION_PREFIX));
        CoverageBuilder builder = new CoverageBuilder();
        Analyzer analyzer = new Analyzer(store, builder);
        try (ProjectClasses classes = ProjectClasses.open(settings, locations)) {
            for (String className : classes.names()) {
                // Dunders that configure the run have done their work before it can attach: 0% would be untrue.
                if (!(attached && ProjectClasses.isDunder(className) && !store.contains(className))) {
                    analyze(analyzer, classes, className, warnings);
                }
            }
            if (classes.names().isEmpty()
                    && !(settings.include().isEmpty() && settings.omit().isEmpty())) {
                warnings.add("No class is left by thinking.test.coverage.include %s and .omit %s."
                                .formatted(settings.include(), settings.omit())
                        + " A pattern is a full class name with wildcards, such as com.acme.*.");
            }
            warnOfChangedClasses(builder, warnings);
            List<ExecutionData> data = store.getContents().stream()
                    .filter(entry -> classes.names().contains(entry.getName()))
                    .toList();
            return new Analysis(builder.getBundle(name), sessions, data, warnings);
        }
    }

    private static ExecFileLoader merge(List<Path> execFiles, List<String> warnings) {
        ExecFileLoader loader = new ExecFileLoader();
        for (Path file : execFiles) {
            try {
                loader.load(file.toFile());
            } catch (IOException | IllegalStateException ex) {
                warnings.add("Coverage is too low, because " + file + " could not be read: " + ex);
            }
        }
        return loader;
    }

    private static void analyze(Analyzer analyzer, ProjectClasses classes, String className, List<String> warnings) {
        try {
            analyzer.analyzeClass(classes.read(className), className);
        } catch (IOException ex) {
            warnings.add("Coverage leaves out %s, which JaCoCo could not read: %s"
                    .formatted(className.replace('/', '.'), NestedExceptionUtils.getMostSpecificCause(ex)));
        }
    }

    private static void warnOfChangedClasses(CoverageBuilder builder, List<String> warnings) {
        List<String> changed = builder.getNoMatchClasses().stream()
                .map(type -> type.getName().replace('/', '.'))
                .sorted()
                .toList();
        if (!changed.isEmpty()) {
            warnings.add("These classes show as not covered, because the bytes that ran differ from their class files: "
                    + CoverageRecorder.abbreviate(changed)
                    + ". Check whether they were recompiled during the run, or rewritten by another agent.");
        }
    }
}
