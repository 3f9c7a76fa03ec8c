package com.acme;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;

/** Talks to a {@link StoreServer}, and leaves a mark there while it is open. */
public final class StoreClient implements AutoCloseable {

    private final String url;

    public StoreClient(String url) throws IOException {
        this.url = url;
        put("client", "open");
    }

    public void put(String key, String value) throws IOException {
        HttpURLConnection connection = connect(key);
        connection.setRequestMethod("PUT");
        connection.setDoOutput(true);
        connection.getOutputStream().write(value.getBytes(StandardCharsets.UTF_8));
        connection.getInputStream().close();
    }

    public String get(String key) throws IOException {
        try (InputStream body = connect(key).getInputStream()) {
            return new String(body.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private HttpURLConnection connect(String key) throws IOException {
        return (HttpURLConnection) URI.create(url + "/" + key).toURL().openConnection(java.net.Proxy.NO_PROXY);
    }

    /** This fails unless the server is still there. */
    @Override
    public void close() throws IOException {
        put("client", "closed");
    }
}
