package org.ztutor.output.internal.publish;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ztutor.bank.Place;
import org.ztutor.engine.InputException;
import org.ztutor.generator.Progress;
import org.ztutor.output.internal.Checksum;

/**
 * A hidden folder in which a run writes everything before any of it is seen. A new output folder then appears by one
 * rename. An existing one changes by a {@link Handover}, which the next run finishes if this one is killed halfway.
 * Whatever else ends the run, the end of the JVM included, removes the hidden folder.
 */
public final class Staging implements AutoCloseable {
    private static final String HIDDEN = ".ztutor-partial";

    /** File locks belong to the process, and closing any channel to the file drops them, so threads queue here. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path work;
    private final Path files;
    private final boolean isNew;
    private final List<Path> madeParents = new ArrayList<>();
    private final Thread onExit = new Thread(this::discard);
    private final SortedMap<String, String> checksums = new TreeMap<>();
    private final Map<String, String> replaced = new TreeMap<>();
    private @Nullable FileChannel lock;
    private boolean over;

    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Staging(Path folder) {
        this.folder = folder;
        Path absolute = folder.toAbsolutePath();
        isNew = !Files.exists(folder, LinkOption.NOFOLLOW_LINKS);
        work = isNew ? absolute.resolveSibling("." + absolute.getFileName() + HIDDEN) : absolute.resolve(HIDDEN);
        files = work.resolve("files");
    }

    public static Staging open(Path folder) {
        Staging staging = new Staging(folder.normalize());
        if (!OPEN.add(staging.work)) {
            throw staging.busy();
        }
        try {
            Runtime.getRuntime().addShutdownHook(staging.onExit);
            staging.begin();
            return staging;
        } catch (IOException | RuntimeException failure) {
            RuntimeException fault = staging.fault(failure);
            staging.close();
            throw fault;
        }
    }

    private synchronized void begin() throws IOException {
        stopIfOver();
        Path above = work.getParent();
        for (; above != null && !Files.exists(above, LinkOption.NOFOLLOW_LINKS); above = above.getParent()) {
            madeParents.add(above);
        }
        if (above != null && !Files.isDirectory(above)) {
            throw new Place(above.toString(), 0).fault("this is not a folder; name a folder for the exam");
        }
        Files.createDirectories(work);
        FileChannel channel =
                FileChannel.open(work.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!take(channel)) {
            channel.close();
            throw busy();
        }
        lock = channel;
        Handover.resume(work, files, folder);
        deleteTree(files);
        Files.createDirectories(files);
    }

    private static boolean take(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException held) {
            return false;
        } catch (IOException noLocksOnThisShare) {
            return true;
        }
    }

    private InputException busy() {
        return new Place(folder.toString(), 0).fault("another run is writing to this folder; wait for it to end");
    }

    /** Refuses, before the long work, to write where something stands that is not {@code ours}. */
    public void protect(List<String> names, Set<String> ours, boolean fresh) {
        for (String name : names) {
            Path target = folder.resolve(name);
            Path parent = Objects.requireNonNullElse(target.getParent(), folder);
            boolean blocked = Files.exists(parent, LinkOption.NOFOLLOW_LINKS)
                    && !(Files.isDirectory(parent) && Files.isWritable(parent));
            if (blocked || Files.isDirectory(target)) {
                throw new Place((blocked ? parent : target).toString(), 0)
                        .fault("the exam needs this name for a " + (blocked ? "folder that it can write to" : "file")
                                + "; move what is there, or choose another folder");
            }
            boolean listed = ours.contains(name) || name.equals(Manifest.NAME);
            if (!fresh && !listed && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw new Place(target.toString(), 0)
                        .fault("this file is in the way, and no manifest says that ztutor wrote it; move it, choose"
                                + " another folder, or add --fresh to have it renamed");
            }
        }
    }

    public Path folder() {
        return folder;
    }

    /** Writes a file. Any thread may call this. */
    public void put(String name, Content content) {
        Path file = files.resolve(name);
        try {
            try (OutputStream out = new BufferedOutputStream(create(file))) {
                content.writeTo(out);
            }
            String checksum = Checksum.of(file);
            synchronized (this) {
                checksums.put(name, checksum);
            }
        } catch (IOException | RuntimeException failure) {
            throw fault(failure);
        }
    }

    public void put(String name, String text) {
        put(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Lets a file of the user's be replaced, or else removed, provided that it still has the bytes that were read. */
    public synchronized void supersede(String name, byte[] read) {
        replaced.put(name, Checksum.of(read));
    }

    /** Keeps the bytes of a file under a name that is free, and returns that. */
    public String keepCopy(String name, byte[] read) {
        String aside = new Handover(work, files, folder).freeName(name);
        put(aside, out -> out.write(read));
        supersede(name, read);
        return aside;
    }

    private synchronized OutputStream create(Path file) throws IOException {
        stopIfOver();
        Files.createDirectories(file.getParent());
        return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    }

    /** The files written so far, with their checksums. */
    public synchronized SortedMap<String, String> checksums() {
        return new TreeMap<>(checksums);
    }

    /**
     * Makes the files seen. The end of the JVM waits for this.
     *
     * @param before the checksums of the files that earlier runs wrote
     * @param after the names of all the exam's files from now on
     * @param superseded whether the folder's manifest records nothing that the new one lacks, and so need not be kept
     */
    public synchronized void commit(
            Map<String, String> before, Set<String> after, boolean fresh, boolean superseded, Progress progress) {
        stopIfOver();
        try {
            if (isNew) {
                Files.move(files, folder, StandardCopyOption.ATOMIC_MOVE);
                madeParents.clear();
            } else {
                Map<String, String> known = new TreeMap<>(before);
                known.putAll(replaced);
                new Handover(work, files, folder).carryOut(checksums, known, after, fresh, superseded, progress);
            }
        } catch (IOException failure) {
            throw Handover.isUnderWay(work)
                    ? new InputException(fault(failure).getMessage() + "; some files are not yet replaced, so close"
                            + " any program that has them open and run the same command again")
                    : fault(failure);
        }
    }

    private void stopIfOver() {
        if (over || Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    private synchronized RuntimeException fault(Exception failure) {
        if (over || Thread.currentThread().isInterrupted()) {
            return new CancellationException();
        }
        Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
        return cause instanceof RuntimeException other
                ? other
                : new InputException("cannot write to " + folder + ": "
                        + (cause instanceof AccessDeniedException ? "no permission" : failure.getMessage()));
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is running, and finds nothing left to do.
        }
    }

    private synchronized void discard() {
        if (over) {
            return;
        }
        over = true;
        try (FileChannel held = lock) {
            if (held != null && !Handover.isUnderWay(work)) {
                deleteTree(work);
                for (Path parent : madeParents) {
                    Files.delete(parent);
                }
            }
        } catch (IOException | UncheckedIOException inUse) {
            // The next run clears what is left.
        } finally {
            OPEN.remove(work);
        }
    }

    private static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> all = Files.walk(root)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
