package dev.routebook.rest.admission;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.model.details.Attachment;
import dev.routebook.application.model.details.Picture;
import dev.routebook.formats.details.Pictures;
import dev.routebook.formats.input.TooLarge;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** The current call's picture. It waits in a file that has no name, and so can't outlast the process. */
@RequestScoped
public class SentPicture implements Arrival.Sink {
    private final PictureQueue queue;
    private final MessageDigest digest = DigestUtils.getSha256Digest();
    private final ByteBuffer head = ByteBuffer.allocate(Pictures.HEAD_BYTES);
    private @Nullable FileChannel file;
    private @Nullable String digested;
    private long size;
    private boolean isAdmitted;
    private boolean hasTurn;
    private boolean isOver;

    SentPicture(PictureQueue queue) {
        this.queue = queue;
    }

    /** @throws Unreadable if it is no picture */
    public synchronized Picture get() {
        String mediaType = Pictures.mediaTypeOf(Arrays.copyOf(head.array(), head.position()));
        FileChannel bytes = requireNonNull(file);
        digested = digested != null ? digested : HexFormat.of().formatHex(digest.digest());
        return new Picture(
                mediaType, (int) size, digested, () -> Channels.newInputStream(Uncheck.get(() -> bytes.position(0))));
    }

    static TooLarge overLimit() {
        return new TooLarge("A picture may have " + Attachment.MOST_BYTES
                + " bytes. Shrink it: about 200 KB shows a parcel at a door.");
    }

    @Override
    public synchronized Future<?> add(Buffer piece, long length) {
        if (length > Attachment.MOST_BYTES) {
            throw overLimit();
        }
        if (isOver) {
            return Future.succeededFuture();
        }
        queue.take(isAdmitted ? 0 : 1, piece.length());
        isAdmitted = true;
        size = length;
        byte[] bytes = piece.getBytes();
        head.put(bytes, 0, Math.min(bytes.length, head.remaining()));
        return queue.disk.executeBlocking(() -> write(bytes), false);
    }

    /** Is done once no other picture is being stored. */
    CompletionStage<Boolean> turn(Context context) {
        CompletableFuture<Boolean> turn = new CompletableFuture<>();
        queue.awaitTurn(() -> context.runOnContext(any -> turn.complete(beginTurn())));
        return turn;
    }

    @PreDestroy
    synchronized void release() {
        isOver = true;
        if (isAdmitted) {
            queue.giveBack(size);
        }
        if (hasTurn) {
            queue.endTurn();
        }
        isAdmitted = false;
        hasTurn = false;
        IOUtils.closeQuietly(file);
    }

    /** A call whose client has left meanwhile passes its turn on. */
    private synchronized boolean beginTurn() {
        hasTurn = !isOver;
        if (isOver) {
            queue.endTurn();
        }
        return hasTurn;
    }

    private synchronized boolean write(byte[] bytes) throws IOException {
        if (!isOver) {
            file = file != null
                    ? file
                    : FileChannel.open(
                            Files.createTempFile("routebook", ".picture"),
                            StandardOpenOption.READ,
                            StandardOpenOption.WRITE,
                            StandardOpenOption.DELETE_ON_CLOSE);
            digest.update(bytes);
            IOUtils.write(bytes, Channels.newOutputStream(file));
        }
        return isOver;
    }
}
