# Functions for routers in the user-mode kernel. Each has namespaces of its own, in which FRR and ifupdown2 use their usual paths.

# on ROUTER COMMAND...
on() { nsenter -t "$(< "/run/routers/$1/pid")" -n -m "${@:2}"; }

# boot ROUTER
boot() {
  local home=/run/routers/$1
  mkdir -p "$home/network/interfaces.d"
  cp -r /etc/network/ifupdown2 "$home/network"
  printf 'auto lo\niface lo inet loopback\n    address-purge no\nsource /etc/network/interfaces.d/*\n' > "$home/network/interfaces"
  echo "hostname ${1#fresh-}" > "$home/boot.conf"
  ip netns add "$1"
  ip netns exec "$1" bash -ec "
    ip link set lo up
    mount --bind $home/network /etc/network
    for own in /run/frr /run/network /var/tmp /etc/iproute2/rt_tables.d; do mount -t tmpfs tmpfs \$own; done
    for daemon in zebra isisd; do /usr/lib/frr/\$daemon -d -P 0 -f $home/boot.conf; done
    sleep infinity &
    echo \$! > $home/pid" > "$home/log" 2>&1 || { cat "$home/log"; return 1; }
}

# halt ROUTER
halt() {
  ip netns pids "$1" | xargs kill -9
  ip netns delete "$1"
  rm -r "/run/routers/$1"
}

# send ROUTER FILE, as a script would send a file of a runbook
send() {
  case $2 in
    *.conf) on "$1" vtysh -f "$2" ;;
    *.interfaces) on "$1" cp "$2" /etc/network/interfaces.d/bonds ;;
    *.sh) on "$1" sh -e "$2" ;;
    *) echo "cannot send $2"; return 1 ;;
  esac
}

# state ROUTER: what FRR and the kernel hold
state() {
  on "$1" bash -c '
    vtysh -c "show running-config"
    cd /sys/class/net
    for bond in bond[0-9]*; do
      echo "kernel $bond mtu $(< $bond/mtu) minimum $(< $bond/bonding/min_links) all $(< $bond/bonding/all_slaves_active)" $(tr " " "\n" < $bond/bonding/slaves | sort)
    done
    ip -4 -o address | awk "{print \"kernel\", \$2, \$4}" | sort'
}

count_probes() {
  touch /run/probes.ask
  while [ -e /run/probes.ask ]; do sleep 0.1; done
  cat /run/probes.answer
}
