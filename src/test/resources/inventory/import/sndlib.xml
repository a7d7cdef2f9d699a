<?xml version="1.0" encoding="UTF-8"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
  <meta><unit>MBITPERSEC</unit></meta>
  <networkStructure>
    <nodes coordinatesType="geographical">
      <node id="Gdansk"><coordinates><x>18.6</x><y>54.2</y></coordinates></node>
      <node id="Warsaw"><coordinates><x>21.0</x><y>52.2</y></coordinates></node>
      <node id="Poznan"><coordinates><x>16.8</x><y>52.4</y></coordinates></node>
    </nodes>
    <links>
      <link id="L1">
        <source>Gdansk</source><target>Warsaw</target>
        <additionalModules><addModule><capacity>155.0</capacity><cost>156.0</cost></addModule></additionalModules>
      </link>
      <link id="L2"><source>Warsaw</source><target>Poznan</target></link>
      <link id="L3"><source>Poznan</source><target>Gdansk</target></link>
    </links>
  </networkStructure>
  <demands>
    <demand id="D1"><source>Gdansk</source><target>Warsaw</target><demandValue>1.95E4</demandValue></demand>
    <demand id="D2"><source>Warsaw</source><target>Gdansk</target><routingUnit>4</routingUnit><demandValue>300</demandValue></demand>
    <demand id="D3"><source>Poznan</source><target>Warsaw</target><demandValue>700.0</demandValue></demand>
  </demands>
</network>
