import { createHash } from "node:crypto";
import type { Session } from "../session";
import { PROTOCOL_VERSION } from "../wire/commands";
import { Writer } from "../wire/writer";
import { beginLogin, createVerifier } from "./srp";

const MAP_FORMAT = 29;
const FORMSPEC_VERSION = 8;
const MECHANISM = { legacy: 1, login: 2, register: 4 };

/** By the engine's code for each. */
const REFUSALS = [
  "wrong password",
  "unexpected data",
  "the server is for one player",
  "unsupported protocol version",
  "the name has forbidden characters",
  "the name is not allowed",
  "the server is full",
  "an empty password is not allowed",
  "a player of that name is already connected",
  "internal server error",
  "no reason given",
  "the server shut down",
  "the server crashed",
];

/** Stands for a password that a mod or `/setpassword` has set. */
function legacyHash(name: string, password: string): string {
  return (
    password &&
    createHash("sha1")
      .update(name + password)
      .digest("base64")
      .replaceAll("=", "")
  );
}

/** Answers the server from its greeting to the point where it creates the player. No media is fetched. */
export function logIn(session: Session, password: string): void {
  const { name } = session;

  session.onOpen(() => {
    const versions = new Writer().u8(MAP_FORMAT).u16(0).u16(PROTOCOL_VERSION).u16(PROTOCOL_VERSION);
    session.send("init", versions.string(name));
  });

  session.on("hello", (packet) => {
    const mechanisms = packet.skip(5).u32();
    if (mechanisms & MECHANISM.register) {
      const { salt, verifier } = createVerifier(name, password);
      const isEmpty = Number(password === "");
      session.send("firstSrp", new Writer().bytes(salt).bytes(verifier).u8(isEmpty));
    } else if (mechanisms & (MECHANISM.login | MECHANISM.legacy)) {
      const isLegacy = (mechanisms & MECHANISM.login) === 0;
      const login = beginLogin(name, isLegacy ? legacyHash(name, password) : password);
      session.on("srpChallenge", (challenge) => {
        session.send("srpBytesM", new Writer().bytes(login.prove(challenge.bytes(), challenge.bytes())));
      });
      session.send("srpBytesA", new Writer().bytes(login.publicKey).u8(isLegacy ? 0 : 1));
    } else {
      session.connection.close("the server offers no way to log in that the diver knows");
    }
  });

  session.on("authAccept", () => session.send("init2", new Writer().string("")));

  session.on("announceMedia", () => {
    const version = new Writer().u8(5).u8(10).u8(0).u8(0).string("5.10.0-diver");
    session.send("clientReady", version.u16(FORMSPEC_VERSION));
  });

  session.on("accessDenied", (packet) => {
    const refusal = REFUSALS[packet.u8()] ?? "unknown reason";
    const detail = packet.remaining > 0 ? packet.string() : "";
    session.connection.close(detail || refusal);
  });
}
