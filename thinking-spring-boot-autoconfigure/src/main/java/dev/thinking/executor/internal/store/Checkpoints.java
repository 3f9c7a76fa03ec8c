package dev.thinking.executor.internal.store;

import dev.thinking.executor.JobException;
import dev.thinking.executor.JobStatus;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteDataSource;

/**
 * Copies of a SQLite database, each taken after a step. A copy is named after the step's mark and counts only while
 * that mark exists, so a reset or a roll-back needs no second change that a kill could keep from happening.
 */
public final class Checkpoints {

    private static final String DUE = "due";

    private final JdbcJobStore store;
    private final Path directory;
    private final int limit;

    Checkpoints(JdbcJobStore store, Path database, int limit) {
        this.store = store;
        this.directory = FileLocks.directory(database.toString());
        this.limit = limit;
    }

    /** Notes, before a step, that its checkpoint is due, so that a kill just after its commit can be made up for. */
    public void announce(String job, long ordinal) throws IOException {
        Files.writeString(Files.createDirectories(directory(job)).resolve(DUE), Long.toString(ordinal));
    }

    /** Only then may a checkpoint be taken late: one that is missing for another reason would hold later data. */
    public boolean isDue(String job, long ordinal) {
        Path note = directory(job).resolve(DUE);
        try {
            return Files.exists(note) && Files.readString(note).equals(Long.toString(ordinal));
        } catch (IOException ex) {
            throw JdbcJobStore.failure(ex);
        }
    }

    /** Takes the checkpoint after the job's latest mark unless it exists, and then deletes the oldest. */
    public void take(String job, Mark latest) {
        Path file = file(job, latest);
        store.connected(connection -> {
            if (!Files.exists(file)) {
                copy(connection, file);
            }
            prune(connection, job);
            return Files.deleteIfExists(directory(job).resolve(DUE));
        });
    }

    private void prune(Connection connection, String job) throws SQLException, IOException {
        List<Path> valid = JdbcJobStore.marks(connection, job).stream()
                .filter(kept(job))
                .map(mark -> file(job, mark))
                .toList();
        List<Path> newest = valid.subList(Math.max(0, valid.size() - limit), valid.size());
        for (Path file : files(job)) {
            if (!newest.contains(file)) {
                Files.deleteIfExists(file);
            }
        }
    }

    public DataSource open(String job, String path) {
        SQLiteDataSource copy = new SQLiteDataSource();
        copy.setUrl("jdbc:sqlite:" + find(job, path).toUri());
        copy.setReadOnly(true);
        return copy;
    }

    public Path rollBack(String job, String path) {
        Path checkpoint = find(job, path);
        verify(checkpoint, job, path);
        List<JobLocks.Held> locks = new ArrayList<>();
        try {
            for (String each : store.connected(
                    connection -> Sql.list(connection, "select name from thinking_job", row -> row.getString(1)))) {
                locks.add(store.lock(each, store.thisProcess()));
            }
            return store.connected(connection -> replace(connection, job, checkpoint));
        } finally {
            locks.forEach(JdbcClaim::release);
        }
    }

    private void verify(Path checkpoint, String job, String path) {
        String verdict;
        try (Connection connection = open(job, path).getConnection()) {
            verdict = Sql.text(connection, "pragma quick_check(1)");
            if (Sql.text(connection, "select path from thinking_step where job = ? and path = ?", job, path) == null) {
                verdict = "it lacks that step";
            }
        } catch (SQLException ex) {
            verdict = ex.getMessage();
        }
        if (!"ok".equals(verdict)) {
            throw new JobException(
                    "The checkpoint " + checkpoint + " is damaged: " + verdict + ". Nothing was changed.",
                    "Choose another checkpoint.");
        }
    }

    /** SQLite's restore is one transaction on the live database, so a kill leaves the old state or the new. */
    private Path replace(Connection connection, String job, Path checkpoint) throws SQLException, IOException {
        // The driver's restore can report success although it was locked out. Only this number's loss proves it.
        long witness = ThreadLocalRandom.current().nextLong();
        Sql.update(connection, "update thinking_job set claim = ? where name = ?", witness, job);
        String version = Sql.text(connection, "pragma data_version");
        String time = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS'Z'", Locale.ROOT)
                .format(ZonedDateTime.now(ZoneOffset.UTC));
        Path backup = directory.resolve("backups").resolve("before-roll-back-" + time + ".db");
        copy(connection, backup);
        if (Objects.equals(version, Sql.text(connection, "pragma data_version"))) {
            connection.unwrap(SQLiteConnection.class).getDatabase().restore("main", checkpoint.toString(), null);
        }
        if (Sql.text(connection, "select name from thinking_job where name = ? and claim = ?", job, witness) != null) {
            Files.delete(backup);
            throw new JobException(
                    "The database was not rolled back: something else is writing to it, or its disk is full. Nothing was changed.",
                    "Stop whatever uses the database, check the disk, and try again.");
        }
        return backup;
    }

    private static void copy(Connection connection, Path target) throws SQLException, IOException {
        Path parent = Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Path partial = parent.resolve("partial");
        Files.deleteIfExists(partial);
        try {
            Sql.update(connection, "vacuum into ?", partial.toString());
            try (RandomAccessFile written = new RandomAccessFile(partial.toFile(), "rw")) {
                written.getFD().sync();
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
        if (parent.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel entries = FileChannel.open(parent)) {
                entries.force(true);
            }
        }
    }

    private Path find(String job, String path) {
        List<String> paths = store.status().stream()
                .filter(status -> status.name().equals(job))
                .flatMap(status -> status.steps().stream())
                .filter(JobStatus.FinishedStep::checkpoint)
                .map(JobStatus.FinishedStep::path)
                .toList();
        List<Mark> marks =
                paths.contains(path) ? store.connected(connection -> JdbcJobStore.marks(connection, job)) : List.of();
        return marks.stream()
                .filter(mark -> mark.path().equals(path))
                .map(mark -> file(job, mark))
                .findFirst()
                .orElseThrow(() -> new JobException(
                        "Job '" + job + "' has no checkpoint after '" + path + "'.",
                        paths.isEmpty()
                                ? "It has none at all. Ask for them with Tasks.checkpointing()."
                                : "Choose one of: " + String.join(", ", paths)));
    }

    /** Returns a test of whether a mark has its checkpoint. */
    Predicate<Mark> kept(String job) throws IOException {
        Set<String> names = files(job).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.toSet());
        return mark -> names.contains(name(mark));
    }

    private List<Path> files(String job) throws IOException {
        if (!Files.isDirectory(directory(job))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(directory(job))) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("\\d+-\\d+\\.db"))
                    .toList();
        }
    }

    private Path directory(String job) {
        return directory.resolve(FileLocks.fileName(job));
    }

    private Path file(String job, Mark mark) {
        return directory(job).resolve(name(mark));
    }

    private static String name(Mark mark) {
        return mark.ordinal() + "-" + mark.finishedAt() + ".db";
    }
}
