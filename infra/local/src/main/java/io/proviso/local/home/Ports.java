package io.proviso.local.home;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.ThreadLocalRandom;

/** Loopback ports. */
public final class Ports {
    public static final String LOOPBACK = "127.0.0.1";

    private static final int TRIES = 100;

    private Ports() {}

    /** From below the range that the system hands out by itself, so that it is still free when a slow server opens it. */
    public static int free() {
        return ThreadLocalRandom.current()
                .ints(TRIES, 20_000, 30_000)
                .filter(port -> !taken(port))
                .findFirst()
                .orElseThrow(() -> new LocalException("No loopback port can be opened."));
    }

    public static boolean taken(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName(LOOPBACK))) {
            return socket.getLocalPort() != port;
        } catch (IOException e) {
            return true;
        }
    }
}
