package com.acme.api;

public record Student(String name, int score) {}
