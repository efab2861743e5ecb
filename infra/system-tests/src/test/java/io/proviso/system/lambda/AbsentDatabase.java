package io.proviso.system.lambda;

import io.proviso.local.home.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;

/**
 * An address that refuses connections. Its port is held, since a server that was later given a free one would accept
 * the driver's call and leave it waiting, and with it the pool's only connecting thread.
 */
final class AbsentDatabase implements AutoCloseable {
    private final Socket held = new Socket();

    AbsentDatabase() {
        try {
            held.bind(new InetSocketAddress(Ports.LOOPBACK, 0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String url() {
        return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + held.getLocalPort() + "/none?user=me&password=hunter2";
    }

    @Override
    public void close() throws IOException {
        held.close();
    }
}
