notices:
  of_herd: "troupeau {herd}, {remark}"
