package org.afscn.plugin.declared.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/** A web server or proxy on loopback that can misbehave. It forwards only to a port of loopback that a test names. */
public final class LoopbackServer implements AutoCloseable {
    /** Writes a whole HTTP response. */
    interface Answer {
        void write(OutputStream out) throws IOException, InterruptedException;
    }

    private final ServerSocket socket = new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, Answer> answers = new ConcurrentHashMap<>();
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private volatile String login = "";
    private volatile int tunnelPort;

    public LoopbackServer() throws IOException {
        threads.execute(this::accept);
    }

    static Answer status(String status, String... headers) {
        return out -> out.write(head(status, 0, headers));
    }

    static Answer ok(byte[] body, String... headers) {
        return out -> {
            out.write(head("200 OK", body.length, headers));
            out.write(body);
        };
    }

    /** Gives these answers in turn, and the last one from then on. */
    static Answer inTurn(Answer... answers) {
        AtomicInteger asked = new AtomicInteger();
        return out -> answers[Math.min(asked.getAndIncrement(), answers.length - 1)].write(out);
    }

    static byte[] head(String status, long length, String... headers) {
        String more = Arrays.stream(headers).map(header -> header + "\r\n").collect(Collectors.joining());
        return ("HTTP/1.1 " + status + "\r\nConnection: close\r\nContent-Length: " + length + "\r\n" + more + "\r\n")
                .getBytes(ISO_8859_1);
    }

    /** The target is a path; for a proxy it is a whole address, or the host and port of a tunnel. */
    void on(String target, Answer answer) {
        answers.put(target, answer);
    }

    void requireProxyLogin(String userAndPassword) {
        login = "Proxy-Authorization: Basic " + Base64.getEncoder().encodeToString(userAndPassword.getBytes(UTF_8));
    }

    /** Opens a tunnel to this port for whoever asks for it and is let in. */
    void tunnelTo(int port) {
        tunnelPort = port;
    }

    int port() {
        return socket.getLocalPort();
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port() + path;
    }

    /** Returns the targets of the requests that were let in. */
    public List<String> asked() {
        return asked;
    }

    private void accept() {
        try {
            while (true) {
                Socket client = socket.accept();
                threads.execute(() -> serve(client));
            }
        } catch (IOException e) {
            // Closed: the test is over.
        }
    }

    private void serve(Socket client) {
        try (client) {
            List<String> lines = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .toList();
            if (isLetIn(lines) && lines.get(0).startsWith("CONNECT 127.0.0.1:" + tunnelPort + " ")) {
                asked.add("127.0.0.1:" + tunnelPort);
                tunnel(client);
            } else {
                answerTo(lines).write(client.getOutputStream());
            }
        } catch (IOException | InterruptedException e) {
            // The client hung up, as several tests want it to.
        }
    }

    private void tunnel(Socket client) throws IOException {
        try (Socket server = new Socket(socket.getInetAddress(), tunnelPort)) {
            client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(ISO_8859_1));
            threads.execute(() -> {
                try {
                    server.getInputStream().transferTo(client.getOutputStream());
                } catch (IOException e) {
                    // Either side hung up.
                }
            });
            client.getInputStream().transferTo(server.getOutputStream());
        }
    }

    private boolean isLetIn(List<String> request) {
        return login.isEmpty() || request.contains(login);
    }

    private Answer answerTo(List<String> request) {
        if (!isLetIn(request)) {
            return status("407 Proxy Authentication Required", "Proxy-Authenticate: Basic realm=\"test\"");
        }
        String target = request.get(0).split(" ", -1)[1];
        asked.add(target);
        return answers.getOrDefault(target, status("404 Not Found"));
    }

    @Override
    public void close() throws IOException {
        socket.close();
        threads.shutdownNow();
    }
}
