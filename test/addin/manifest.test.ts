/** The rules are those of Microsoft's manifest reference and of "How to find the proper order of manifest elements". */
import path from "node:path";
import { DOMParser, onWarningStopParsing, type Element } from "@xmldom/xmldom";
import { OfficeAddinManifest } from "office-addin-manifest";
import { beforeAll, describe, expect, it } from "vitest";
import { DIST } from "../../cli/installation";
import { BUILT_URL, builtSite, type Site } from "../../cli/siteFiles";
import { ensureBuilt } from "../support/build";

/** Each element's children, in the order that they must have. "?" is optional, and "+" may repeat. */
const CONTENT: Record<string, string> = {
  OfficeApp:
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl " +
    "AppDomains? Hosts Requirements DefaultSettings Permissions VersionOverrides",
  Hosts: "Host+",
  Requirements: "Sets",
  Sets: "Set+",
  DefaultSettings: "SourceLocation",
  VersionOverrides: "Description? Requirements? Hosts Resources",
  "Host Workbook": "Runtimes AllFormFactors DesktopFormFactor",
  Runtimes: "Runtime",
  AllFormFactors: "ExtensionPoint",
  // Namespace would come last. Without it, formulas have no prefix.
  "ExtensionPoint CustomFunctions": "Script Page Metadata",
  Script: "SourceLocation",
  Page: "SourceLocation",
  Metadata: "SourceLocation",
  DesktopFormFactor: "GetStarted? FunctionFile ExtensionPoint+",
  GetStarted: "Title Description LearnMoreUrl",
  "ExtensionPoint PrimaryCommandSurface": "OfficeTab",
  OfficeTab: "Group+",
  Group: "Label Icon Control+",
  "Control Button": "Label Supertip Icon Action",
  Supertip: "Title Description",
  Icon: "bt:Image+",
  // A shared runtime has one pane, so no TaskpaneId.
  "Action ShowTaskpane": "SourceLocation Title?",
  Resources: "bt:Images bt:Urls bt:ShortStrings bt:LongStrings",
  "bt:Images": "bt:Image+",
  "bt:Urls": "bt:Url+",
  "bt:ShortStrings": "bt:String+",
  "bt:LongStrings": "bt:String+",
};

/** The list in which each kind of element finds its resource. */
const RESOURCE_LISTS: Record<string, string[]> = {
  "bt:Images": ["bt:Image"],
  "bt:Urls": ["Runtime", "SourceLocation", "FunctionFile", "LearnMoreUrl"],
  "bt:ShortStrings": ["Title", "Label"],
  "bt:LongStrings": ["Description"],
};

let site: Site;
let root: Element;

beforeAll(async () => {
  await ensureBuilt();
  site = builtSite();
  const parser = new DOMParser({ onError: onWarningStopParsing });
  root = parser.parseFromString(String(site.get("manifest.xml")), "text/xml").documentElement!;
});

const all = (tag = "*", within = root) => [...within.getElementsByTagName(tag)];
const first = (tag: string, within = root) => all(tag, within)[0];
const childrenOf = (element: Element) => all("*", element).filter((child) => child.parentNode === element);
const valueOf = (element: Element) => element.getAttribute("DefaultValue")!;
const resources = () => all("*", first("Resources")).filter((element) => element.hasAttribute("id"));
const resourceOf = (element: Element) =>
  resources().find((one) => one.getAttribute("id") === element.getAttribute("resid"))!;
const fileAt = (url: string) => site.get(url.replace(BUILT_URL, ""));

function pngSize(url: string) {
  const bytes = fileAt(url)!;
  expect(bytes.subarray(1, 4).toString(), url).toBe("PNG");
  return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
}

describe("the manifest", () => {
  it("has the documented elements, in the documented order", () => {
    for (const element of [root, ...all()]) {
      const { tagName } = element;
      const content = CONTENT[`${tagName} ${element.getAttribute("xsi:type")}`] ?? CONTENT[tagName] ?? "";
      const pattern = content.replace(/([\w:]+)([?+]?) ?/g, "(?:$1 )$2");
      const children = childrenOf(element).map((child) => `${child.tagName} `);
      expect(children.join(""), `The children of ${tagName}`).toMatch(new RegExp(`^${pattern}$`));
    }
  });

  it("uses the task pane schemas", () => {
    const schemas = "http://schemas.microsoft.com/office/";
    expect(root.namespaceURI).toBe(`${schemas}appforoffice/1.1`);
    expect(root.getAttribute("xsi:type")).toBe("TaskPaneApp");
    expect(first("VersionOverrides").namespaceURI).toBe(`${schemas}taskpaneappversionoverrides`);
    expect(first("VersionOverrides").getAttribute("xsi:type")).toBe("VersionOverridesV1_0");
    expect(first("bt:Image").namespaceURI).toBe(`${schemas}officeappbasictypes/1.0`);
  });

  it("is read by Microsoft's own tool as an Excel add-in with a GUID and a four-part version from 1.0 up", async () => {
    expect(await OfficeAddinManifest.readManifestFile(path.join(DIST, "manifest.xml"))).toMatchObject({
      id: expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/),
      version: expect.stringMatching(/^[1-9]\d{0,4}(\.\d{1,5}){3}$/),
      displayName: "Catchbook",
      hosts: ["Workbook"],
      permissions: "ReadWriteDocument",
    });
  });

  it("gives the runtime, the formulas and the button one long-lived page", () => {
    expect(all("Set").map((set) => set.getAttribute("Name"))).toContain("SharedRuntime");
    expect(first("Runtime").getAttribute("lifetime")).toBe("long");
    const pages = [
      first("FunctionFile"),
      ...["Page", "Action"].map((tag) => first("SourceLocation", first(tag))),
    ];
    for (const page of pages) expect(page.getAttribute("resid")).toBe(first("Runtime").getAttribute("resid"));
    expect(valueOf(resourceOf(first("Runtime")))).toBe(
      valueOf(first("SourceLocation", first("DefaultSettings"))),
    );
  });

  it("has unique ids of at most 32 characters", () => {
    const ids = all().flatMap((element) => element.getAttribute("id") ?? []);
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids.filter((id) => !/^[\w.]{1,32}$/.test(id))).toEqual([]);
  });

  it("finds every resource in the right list, and uses them all", () => {
    const users = all().filter((element) => element.hasAttribute("resid"));
    for (const user of users)
      expect(RESOURCE_LISTS[resourceOf(user).parentNode!.nodeName]).toContain(user.tagName);
    expect(new Set(users.map(resourceOf)).size).toBe(resources().length);
  });

  it("keeps its texts within their lengths", () => {
    const limits: [Element[], number][] = [
      [[first("DisplayName"), ...childrenOf(first("bt:ShortStrings"))], 125],
      [[first("Description"), ...childrenOf(first("bt:LongStrings"))], 250],
    ];
    for (const [texts, most] of limits)
      for (const text of texts) expect(valueOf(text)).toMatch(new RegExp(`^.{1,${most}}$`));
  });

  it("names only built files, on one HTTPS host", () => {
    const urls = all()
      .flatMap((element) => element.getAttribute("DefaultValue") ?? [])
      .filter((text) => text.includes("://"));
    expect(urls.length).toBeGreaterThan(10);
    expect(BUILT_URL).toMatch(/^https:/);
    expect(urls.filter((url) => !url.startsWith(BUILT_URL) || !fileAt(url))).toEqual([]);
  });

  it("has PNG icons of the required sizes", () => {
    expect(pngSize(valueOf(first("IconUrl")))).toEqual([32, 32]);
    expect(pngSize(valueOf(first("HighResolutionIconUrl")))).toEqual([64, 64]);
    for (const images of all("Icon").map(childrenOf)) {
      const sizes = images.map((image) => Number(image.getAttribute("size")));
      expect(sizes).toEqual(expect.arrayContaining([16, 32, 80]));
      expect(images.map((image) => pngSize(valueOf(resourceOf(image))))).toEqual(
        sizes.map((size) => [size, size]),
      );
    }
  });
});
