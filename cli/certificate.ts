import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { CommandError } from "./command";

export interface Certificate {
  cert: Buffer;
  key: Buffer;
  /** Whether Excel and the browser will accept it. */
  isTrusted: boolean;
}

/** A certificate for localhost that lasts as long as this process, and that nothing trusts. */
async function throwawayCertificate(): Promise<Certificate> {
  const { generateCertificates } = await import("office-addin-dev-certs");
  const folder = mkdtempSync(path.join(tmpdir(), "catchbook-"));
  const [authority, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) =>
    path.join(folder, name),
  );
  try {
    await generateCertificates(authority, cert, key);
    return { cert: readFileSync(cert), key: readFileSync(key), isTrusted: false };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * The certificate of Microsoft's add-in tools, if this computer trusts it. Their certificate
 * authority is installed only with `mayInstall`; otherwise the computer is left as it is.
 */
export async function localCertificate(mayInstall: boolean): Promise<Certificate> {
  const { getHttpsServerOptions, verifyCertificates } = await import("office-addin-dev-certs");
  try {
    if (!mayInstall && !verifyCertificates()) return await throwawayCertificate();
    return { ...(await getHttpsServerOptions()), isTrusted: true };
  } catch (error) {
    throw new CommandError(`Cannot set up a certificate for localhost. ${(error as Error).message}`);
  }
}
