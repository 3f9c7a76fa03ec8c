package dev.thinking.executor.internal.store;

import dev.thinking.bootstrap.internal.JvmState;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Ownership as a lock of the operating system, on one file for each job. The file names the owner. */
final class FileJobLocks implements JobLocks {

    /** Past the owner's name, which Windows would not let others read under a lock. */
    private static final long LOCKED_BYTE = 4096;

    private final String database;
    private final boolean onDisk;
    private final Map<String, String> owners =
            JvmState.shared().keep(Owners.class, new Owners(new HashMap<>())).byKey();

    FileJobLocks(String database, boolean onDisk) {
        this.database = database;
        this.onDisk = onDisk;
    }

    @Override
    public @Nullable Held tryLock(String job, String owner) throws IOException {
        synchronized (owners) {
            if (owners.containsKey(key(job))) {
                return null;
            }
            Closeable lock = onDisk ? lock(file(job), owner) : () -> {};
            if (lock == null) {
                return null;
            }
            owners.put(key(job), owner);
            return () -> {
                synchronized (owners) {
                    owners.remove(key(job));
                    lock.close();
                }
            };
        }
    }

    private @Nullable Closeable lock(Path file, String owner) throws IOException {
        Files.createDirectories(JobFiles.directory(database));
        RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw");
        boolean held = false;
        try {
            if (open.getChannel().tryLock(LOCKED_BYTE, 1, false) != null) {
                open.setLength(0);
                open.write(owner.getBytes(StandardCharsets.UTF_8));
                held = true;
            }
        } finally {
            if (!held) {
                open.close();
            }
        }
        return held ? open : null;
    }

    @Override
    public boolean isHeld(Connection connection, String job) throws IOException {
        synchronized (owners) {
            if (owners.containsKey(key(job))) {
                return true;
            }
            if (!onDisk || !Files.exists(file(job))) {
                return false;
            }
            try (FileChannel channel = FileChannel.open(file(job));
                    FileLock probe = channel.tryLock(LOCKED_BYTE, 1, true)) {
                return probe == null;
            }
        }
    }

    @Override
    public @Nullable String holder(String job) throws IOException {
        synchronized (owners) {
            return owners.containsKey(key(job)) || !onDisk
                    ? owners.get(key(job))
                    : new String(Files.readAllBytes(file(job)), StandardCharsets.UTF_8);
        }
    }

    private String key(String job) {
        return database + "/" + job;
    }

    private Path file(String job) {
        return JobFiles.directory(database).resolve(JobFiles.name(job) + ".lock");
    }

    /** The locks of this JVM. Their files must not be opened again: on POSIX, closing any handle drops the lock. */
    private record Owners(Map<String, String> byKey) {}
}
