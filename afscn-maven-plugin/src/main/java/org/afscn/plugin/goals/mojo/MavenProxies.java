package org.afscn.plugin.goals.mojo;

import java.net.URI;
import java.util.Objects;
import java.util.Optional;
import org.afscn.plugin.declared.fetch.ProxyServer;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;

/**
 * Asks Maven which proxy it would use for a repository at an address. So {@code active}, {@code protocol}, {@code
 * nonProxyHosts} and encrypted passwords in settings.xml mean here just what they mean to Maven.
 */
record MavenProxies(RepositorySystemSession session) implements ProxyServer.Selector {
    @Override
    public Optional<ProxyServer> proxyFor(URI address) {
        RemoteRepository.Builder repository = new RemoteRepository.Builder("afscn", "default", address.toString());
        Proxy proxy = session.getProxySelector().getProxy(repository.build());
        if (proxy == null) {
            return Optional.empty();
        }
        try (AuthenticationContext login = AuthenticationContext.forProxy(
                session, repository.setProxy(proxy).build())) {
            return Optional.of(new ProxyServer(
                    proxy.getHost(),
                    proxy.getPort(),
                    valueOf(login, AuthenticationContext.USERNAME),
                    valueOf(login, AuthenticationContext.PASSWORD)));
        }
    }

    private static String valueOf(@Nullable AuthenticationContext login, String key) {
        return login == null ? "" : Objects.requireNonNullElse(login.get(key), "");
    }
}
