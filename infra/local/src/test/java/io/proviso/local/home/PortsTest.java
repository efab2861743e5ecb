package io.proviso.local.home;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;

class PortsTest {
    /** Linux begins there, and macOS and Windows higher. */
    private static final int FIRST_HANDED_OUT = 32_768;

    @Test
    void aFreePortCanBeOpenedAndIsNoneThatTheSystemWouldGiveToAnotherServer() throws IOException {
        int port = Ports.free();

        try (ServerSocket server = new ServerSocket(port, 1, InetAddress.getByName(Ports.LOOPBACK))) {
            assertThat(server.getLocalPort()).isLessThan(FIRST_HANDED_OUT);
            assertThat(Ports.taken(port)).isTrue();
        }
    }
}
