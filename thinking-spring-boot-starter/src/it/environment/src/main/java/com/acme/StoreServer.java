package com.acme;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;

/** Keeps what is put at a path, and gives it back. */
public final class StoreServer {

    public static void main(String[] args) throws IOException {
        Map<String, byte[]> values = new HashMap<>();
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", Integer.parseInt(args[0])), 0);
        server.createContext("/", exchange -> {
            String key = exchange.getRequestURI().getPath();
            if (exchange.getRequestMethod().equals("PUT")) {
                values.put(key, exchange.getRequestBody().readAllBytes());
            }
            System.out.println(exchange.getRequestMethod() + " " + key);
            exchange.sendResponseHeaders(values.containsKey(key) ? 200 : 404, 0);
            exchange.getResponseBody().write(values.getOrDefault(key, new byte[0]));
            exchange.close();
        });
        server.start();
    }
}
