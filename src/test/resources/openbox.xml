<?xml version="1.0" encoding="UTF-8"?>
<!-- No bindings: a window manager holds back each click that it might want, and on a busy machine that takes long. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <keyboard/>
  <mouse/>
</openbox_config>
