package org.afscn.plugin.declared.fetch;

import java.net.URI;
import java.util.Optional;

/** An HTTP proxy. An empty user name means that it needs no credentials. */
public record ProxyServer(String host, int port, String user, String password) {
    /** Chooses the proxy for each address, including those that a server redirects to. */
    @FunctionalInterface
    public interface Selector {
        Optional<ProxyServer> proxyFor(URI address);
    }

    /** Leaves out the credentials, so that they cannot reach a log. */
    @Override
    public String toString() {
        return host + ":" + port;
    }
}
