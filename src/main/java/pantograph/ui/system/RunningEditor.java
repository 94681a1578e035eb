package pantograph.ui.system;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;

/**
 * Lets a second start hand its files to the editor that is already running, through a socket file that only the user can
 * reach. Wherever that fails, the second start is simply an editor of its own.
 */
public final class RunningEditor {
    private static final long PATIENCE_MILLIS = 4000;
    private static final int MOST_FILES = 10_000;

    private final Path socket;

    /** There is one for each display, so that a remote session never opens windows on another screen. */
    public RunningEditor(Path stateFolder, String version) {
        String place = version + System.getenv("DISPLAY") + System.getenv("WAYLAND_DISPLAY");
        socket = stateFolder.resolve("running").resolve(Integer.toHexString(place.hashCode()));
    }

    /** True if a running editor has taken the files; for none it opens an empty window. */
    public boolean handOver(List<Path> files) {
        if (!socket.toFile().exists()) {
            return false;
        }
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            return inTime(() -> {
                DataOutputStream out =
                        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
                out.writeInt(files.size());
                for (Path file : files) {
                    out.writeUTF(file.toAbsolutePath().toString());
                }
                out.flush();
                return Channels.newInputStream(channel).read() == 1;
            });
        } catch (IOException | UnsupportedOperationException nobodyThere) {
            return false;
        }
    }

    /** The other side may hang. Closing the channel then ends the thread. */
    private static boolean inTime(Callable<Boolean> talk) {
        FutureTask<Boolean> answer = new FutureTask<>(talk);
        start(answer);
        try {
            return answer.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException | TimeoutException silent) {
            return false;
        }
    }

    private static void start(Runnable work) {
        Thread thread = new Thread(work, "running-editor");
        thread.setDaemon(true);
        thread.start();
    }

    /** Becomes the running editor, unless there is one. {@code taker} is asked on another thread, and may decline. */
    public void listen(Predicate<List<Path>> taker) {
        start(() -> {
            try {
                serve(taker);
            } catch (IOException | UnsupportedOperationException | OverlappingFileLockException unavailable) {
                // A path that is too long for a socket, or a folder that cannot hold one, costs only the hand-over.
            }
        });
    }

    private void serve(Predicate<List<Path>> taker) throws IOException {
        Path folder = Files.createDirectories(requireNonNull(socket.getParent()));
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
        try (FileChannel lock = FileChannel.open(
                        Path.of(socket + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            // It waits its turn behind any other editor. A socket that is there then was left by one that has ended.
            lock.lock();
            Files.deleteIfExists(socket);
            server.bind(UnixDomainSocketAddress.of(socket));
            socket.toFile().deleteOnExit();
            while (server.isOpen()) {
                try (SocketChannel caller = server.accept()) {
                    inTime(() -> answer(caller, taker));
                }
            }
        }
    }

    private static boolean answer(SocketChannel caller, Predicate<List<Path>> taker) throws IOException {
        DataInputStream in = new DataInputStream(Channels.newInputStream(caller));
        List<Path> files = new ArrayList<>();
        for (int count = Math.min(MOST_FILES, in.readInt()); files.size() < count; ) {
            files.add(Path.of(in.readUTF()));
        }
        boolean taken = taker.test(files);
        Channels.newOutputStream(caller).write(taken ? 1 : 0);
        return taken;
    }
}
