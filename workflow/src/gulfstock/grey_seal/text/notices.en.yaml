notices:
  of_herd: "herd {herd}, {remark}"
