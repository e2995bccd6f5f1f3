<?xml version="1.0" encoding="UTF-8"?>
<!-- Exported every night -->
<orders>
  <order id="1">
    <customer>Ada</customer>
    <total>19.90</total>
  </order>
  <order id="2">
    <customer>Grace</customer>
    <total>240.00</total>
  </order>
</orders>
