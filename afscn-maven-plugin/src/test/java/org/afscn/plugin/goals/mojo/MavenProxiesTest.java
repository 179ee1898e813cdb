package org.afscn.plugin.goals.mojo;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.afscn.plugin.declared.fetch.ProxyServer;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.repository.Authentication;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.util.repository.AuthenticationBuilder;
import org.eclipse.aether.util.repository.DefaultProxySelector;
import org.junit.jupiter.api.Test;

class MavenProxiesTest {
    private static final URI OUTSIDE = URI.create("https://data.invalid");

    @Test
    void takesMavensProxyAndCredentialsExceptForNonProxyHosts() {
        MavenProxies proxies = proxies(new AuthenticationBuilder()
                .addUsername("ann")
                .addPassword("secret")
                .build());

        assertThat(proxies.proxyFor(OUTSIDE)).contains(new ProxyServer("proxy.invalid", 3128, "ann", "secret"));
        assertThat(proxies.proxyFor(URI.create("https://files.office.invalid:8443")))
                .isEmpty();
    }

    @Test
    void aProxyNeedsNoCredentials() {
        assertThat(proxies(null).proxyFor(OUTSIDE)).contains(new ProxyServer("proxy.invalid", 3128, "", ""));
    }

    private static MavenProxies proxies(Authentication login) {
        Proxy proxy = new Proxy("http", "proxy.invalid", 3128, login);
        return new MavenProxies(new DefaultRepositorySystemSession()
                .setProxySelector(new DefaultProxySelector().add(proxy, "localhost|*.office.invalid")));
    }
}
