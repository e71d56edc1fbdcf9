import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { request } from "node:https";
import { createServer, type AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { getHttpsServerOptions } from "office-addin-dev-certs";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { localCertificate, type Certificate } from "../../cli/certificate";
import { startServing, type Serving } from "../../cli/serve";
import { ensureBuilt } from "../support/build";
import { catchbook } from "../support/commandLine";

// Whatever this computer trusts, and whatever goes wrong here, no certificate authority is installed.
vi.mock("office-addin-dev-certs", async (original) => ({
  generateCertificates: (await original<typeof import("office-addin-dev-certs")>()).generateCertificates,
  verifyCertificates: () => false,
  getHttpsServerOptions: vi.fn(() => Promise.reject(new Error("The password was not given."))),
}));

let certificate: Certificate;
let port: number;
let serving: Serving;

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

async function ask(path: string, method = "GET") {
  const sent = request({ host: "127.0.0.1", port, path, method, rejectUnauthorized: false }).end();
  const [response] = (await once(sent, "response")) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

beforeAll(async () => {
  await ensureBuilt();
  certificate = await localCertificate(false);
  port = await freePort();
  serving = await startServing(port, certificate);
});

afterAll(() => serving.close());

describe("catchbook serve", () => {
  it("installs no certificate unless asked", () => {
    expect(certificate.isTrusted).toBe(false);
    expect(getHttpsServerOptions).not.toHaveBeenCalled();
  });

  it("listens on loopback alone", () => {
    expect(serving.addresses.join(" ")).toMatch(/^127\.0\.0\.1( ::1)?$/);
  });

  it("serves a manifest for its own port", async () => {
    const { body } = await ask("/manifest.xml");
    expect(new Set(body.match(/https:\/\/[^/]+/g))).toEqual(new Set([`https://localhost:${port}`]));
  });

  it("serves what Excel asks for, with the headers that it needs", async () => {
    expect((await ask("/taskpane.html?_host_Info=Excel$Win32")).status).toBe(200);
    expect((await ask("/functions.json")).headers).toMatchObject({
      "content-type": "application/json",
      "access-control-allow-origin": "*",
    });
    expect((await ask("/icons/icon-32.png")).headers).not.toHaveProperty("cache-control");
    expect((await ask("/")).body).toContain("manifest.xml");
  });

  it.each(["/package.json", "/../package.json", "/%2e%2e/package.json", "/icons/", "/%"])(
    "serves no other file: %s",
    async (path) => {
      expect((await ask(path)).status).toBe(404);
    },
  );

  it("only answers requests to read", async () => {
    expect((await ask("/manifest.xml", "PUT")).status).toBe(405);
  });

  it.each([
    [
      () => ["--port", String(port)],
      "is in use. Stop the program that uses it, or choose another with --port.",
    ],
    [() => ["--port", "70000"], "Enter a whole number from 1 to 65535."],
    [
      () => ["--port", String(port), "--trust"],
      "Cannot set up a certificate for localhost. The password was not given.",
    ],
  ])("exits 1 with a plain message (%#)", async (words, message) => {
    expect(await catchbook("serve", ...words())).toEqual({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});
