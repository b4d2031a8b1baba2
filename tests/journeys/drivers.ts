// Starts Firefox or WebKitGTK under WebDriver. Each gives its driver, and a way to stop it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { Builder } from "selenium-webdriver";
import firefox from "selenium-webdriver/firefox.js";
import portprober from "selenium-webdriver/net/portprober.js";
import remote from "selenium-webdriver/remote/index.js";
import { fontSettings, geckodriver, systemFirefox } from "../../scripts/lib/install.mjs";
import { root, which } from "../../scripts/lib/shell.mjs";

const env = { ...process.env, ...fontSettings };

/** Firefox's own traffic, beyond what geckodriver switches off. */
const QUIET = {
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disablePrefetch": true,
  // Every name resolves to this machine, so what is left cannot leave it.
  "network.dns.native-is-localhost": true,
  "services.settings.server": "data:,",
  "browser.region.network.url": "",
  "dom.push.connection.enabled": false,
  "media.gmp-manager.updateEnabled": false,
};

export async function startFirefox() {
  const options = new firefox.Options().setBinary(systemFirefox()).addArguments("-headless");
  for (const [name, value] of Object.entries(QUIET)) options.setPreference(name, value);
  // Firefox reads no font outside the system's folders unless it is told of the folder.
  const fonts = `${join(root, "node_modules", "dejavu-fonts-ttf")}/`;
  options.setPreference("security.sandbox.content.read_path_whitelist", fonts);
  const service = new firefox.ServiceBuilder(geckodriver()).setEnvironment(env).build();
  const driver = firefox.Driver.createSession(options, service);
  await driver.getSession();
  return { driver, stop: () => driver.quit() };
}

export async function startWebKit() {
  // Xvfb chooses a free display, and prints its number.
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x1100x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [display] = await once(screen.stdout, "data");
  const port = await portprober.findFreePort("127.0.0.1");
  const service = new remote.DriverService(which("WebKitWebDriver"), {
    port,
    loopback: true,
    args: [`--port=${port}`],
    env: { ...env, DISPLAY: `:${`${display}`.trim()}`, GDK_BACKEND: "x11" },
  });
  const stopPrograms = () => service.kill().finally(() => screen.kill());
  try {
    const builder = new Builder().usingServer(await service.start());
    const driver = await builder.withCapabilities({ browserName: "MiniBrowser" }).build();
    return { driver, stop: () => driver.quit().finally(stopPrograms) };
  } catch (error) {
    await stopPrograms();
    throw error;
  }
}
