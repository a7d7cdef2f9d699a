// The patch list and the configs, one site or file at a time so that a large network stays quick.
{
  function download(name, text) {
    const link = element("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    link.download = name;
    link.click();
    URL.revokeObjectURL(link.href);
  }

  const site = find("#patch-site");
  function showPatches() {
    const rows = data.patches.filter((row) => row[0] === site.value);
    find("#patches tbody").replaceChildren(
      ...rows.map((row) => element("tr", "", ...row.slice(1).map((cell) => element("td", "", cell)))));
  }
  site.addEventListener("change", showPatches);
  find("#patch-download").addEventListener("click", () => download("patch-list.csv", data.patch_csv));
  showPatches();

  const config = find("#config-name");
  const configText = () => data.configs.files[config.value]?.map((line) => data.configs.lines[line]).join("\n");
  function showConfig() {
    const text = configText();
    find("#config-text").textContent = text ?? (config.value && `Not in this page, to keep it small: see configs/${config.value} beside it.`);
    find("#config-download").disabled = text === undefined;
  }
  config.addEventListener("change", showConfig);
  find("#config-download").addEventListener("click", () => download(config.value, configText()));
  showConfig();
}
