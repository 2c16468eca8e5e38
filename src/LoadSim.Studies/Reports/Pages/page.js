"use strict";
(() => {
  const places = JSON.parse(document.getElementById("figures").textContent);
  const elements = document.querySelectorAll("figure");
  const axis = { automargin: true, gridcolor: "#e6eaee", linecolor: "#8894a0", zerolinecolor: "#b9c5d0", ticks: "outside" };
  const template = {
    layout: {
      font: { family: getComputedStyle(document.body).fontFamily, size: 12, color: "#1c2430" },
      margin: { l: 60, r: 14, t: 26, b: 48 },
      legend: { orientation: "h", x: 0, y: 1.02, yanchor: "bottom", traceorder: "normal" },
      hoverlabel: { namelength: -1 },
      xaxis: axis,
      yaxis: axis,
    },
  };
  const config = { responsive: true, displaylogo: false, modeBarButtonsToRemove: ["select2d", "lasso2d"] };

  function draw(index) {
    const element = elements[index];
    const figure = places[index][element.querySelector("select")?.selectedIndex ?? 0];
    element.querySelector("figcaption").textContent = figure.caption;
    return Plotly.newPlot(element.querySelector(".chart"), figure.data, { ...figure.layout, template }, config);
  }

  // Titles read "CHANNEL what: SET". Picking one turns the other charts to the same channel and set, where they have them.
  function follow(picked) {
    const parts = title => /^(\S*?)(|\s.*?)(|: .*)$/s.exec(title).slice(1);
    const [channel, , set] = parts(picked.value);
    elements.forEach((element, index) => {
      const select = element.querySelector("select");
      if (select && select !== picked) {
        const [ownChannel, what, ownSet] = parts(select.value);
        const titles = [...select.options].map(option => option.value);
        const wanted = [channel + what + set, channel + what + ownSet, ownChannel + what + set].find(title => titles.includes(title));
        if (wanted !== undefined && wanted !== select.value) {
          select.value = wanted;
          draw(index);
        }
      }
    });
  }

  // From the top, one chart at a time, so that the page can be read while the rest is drawn.
  async function drawAll() {
    for (let index = 0; index < elements.length; index++) {
      elements[index].querySelector("select")?.addEventListener("change", event => {
        draw(index);
        follow(event.target);
      });
      await draw(index);
      await new Promise(resume => setTimeout(resume));
    }
    document.body.dataset.drawn = "true";
  }

  drawAll();
})();
